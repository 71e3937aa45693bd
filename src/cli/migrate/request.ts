import type { Selection } from "../../generator/features/migrate/migrate.ts";
import type { Delivery } from "../project/deliver.ts";

export interface Request extends Selection, Delivery {
  readonly project: string | undefined;
  readonly include: readonly string[] | undefined;
}
