enum Level { Off, On }
class Log {
  level: Level = Level.On;
  describe(): string {
    return `${this.level}`; // becomes: this.level.value
  }
}

interface Token<T> { (): void; type?: T }
function tokenFor<T>(): Token<T> {
  const token: any = () => undefined;
  return token;
}
interface Factory {
  make<Type extends new () => any, Made extends InstanceType<Type>>(type: Type): Made;
}
const factory: Factory = { make: (type) => new type() };
console.log(typeof tokenFor<Log>(), factory.make(Log).describe());

const call = (listener: (this: any) => void, context: any): void => listener.call(context);
const on = <Context>(listener: () => void, context: Context): void => call(listener, context);
class Player {
  level: Level = Level.Off;
  start(): void {
    on(this.report, this);
  }
  report(): void {
    console.log(`${this.level}!`); // becomes: ${this.level.value}!
  }
}
new Player().start();
