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
  private all: Exporter[] = [];

  constructor(given: Iterable<Exporter>) {
    for (const one of given) {
      if (this.tryFromId(one.id)) throw new Error(`${one.id} is taken`);
      this.all.push(one);
    }
  }

  get values(): ReadonlyArray<Exporter> {
    return this.all;
  }

  tryFromId = (n: number) => this.all.find(({ id }) => id === n);

  fromId(n: number) {
    const found = this.tryFromId(n);
    if (!found) throw new RangeError(`${n}? ${this.all.map(({ id }) => id)}`);
    return found;
  }
}

export const exporters = new Exporters([Pdf, Json, Csv].map((Each) => new Each()));
