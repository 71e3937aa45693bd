export abstract class Exporter {
  abstract readonly id: number;
  abstract readonly suffix: string;
}

export class Csv extends Exporter {
  readonly id = 1;
  readonly suffix = "csv";
}

export class Json extends Exporter {
  readonly id = 2;
  readonly suffix = "json";
}

export class Pdf extends Exporter {
  readonly id = 3;
  readonly suffix = "pdf";
}

export class Exporters {
  readonly values: readonly Exporter[];
  readonly #byId = new Map<number, Exporter>();

  constructor(members: readonly Exporter[]) {
    this.values = [...members];
    for (const member of members) {
      if (this.#byId.has(member.id)) {
        throw new Error(`Two exporters have the id ${member.id}`);
      }
      this.#byId.set(member.id, member);
    }
  }

  tryFromId(id: number): Exporter | undefined {
    return this.#byId.get(id);
  }

  fromId(id: number): Exporter {
    const exporter = this.tryFromId(id);
    if (exporter) return exporter;
    const choices = [...this.#byId.keys()].join(", ");
    throw new RangeError(`Unknown exporter ${id}. Use one of: ${choices}`);
  }
}

export const exporters = new Exporters([new Csv(), new Json(), new Pdf()]);

console.log("Setting 1 exports as", exporters.fromId(1).suffix);
