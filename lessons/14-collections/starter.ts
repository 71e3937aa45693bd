const registry = new Map<number, Exporter>();

function register(exporter: Exporter): void {
  registry.set(exporter.id, exporter);
}

export abstract class Exporter {
  abstract readonly id: number;
  abstract readonly suffix: string;
}

export class Csv extends Exporter {
  readonly id = 1;
  readonly suffix = "csv";
}
register(new Csv());

export class Json extends Exporter {
  readonly id = 2;
  readonly suffix = "json";
}
register(new Json());

export class Pdf extends Exporter {
  readonly id = 1;
  readonly suffix = "pdf";
}
register(new Pdf());

console.log("Setting 1 exports as", registry.get(1)?.suffix);
