// oxlint-disable-next-line triple-slash-reference -- scripts/check-packages.js writes these global declarations
/// <reference path="console.d.ts" />
require_once('Symfony/Component/Console/autoload.php');
import Console = Symfony.Component.Console;
class Greet extends Console.Command.Command {
  protected configure(): void {
    this.setName('greet').addArgument('names', Console.Input.InputArgument.IS_ARRAY).addOption('yell', 'y');
  }
  protected execute(input: Console.Input.InputInterface, output: Console.Output.OutputInterface): number {
    const names: string[] = input.getArgument('names');
    const rows = names.map((name, index) => [index, input.getOption('yell') ? name.toUpperCase() : name]);
    new Console.Helper.Table(output).setHeaders(['#', 'Name']).setRows(rows).render();
    return Console.Command.Command.SUCCESS;
  }
  isEnabled() {
    return true;
  }
  getName() {
    return super.getName();
  }
  getAliases(): string[] {
    return ['hi'];
  }
}
const app = new Console.Application('demo', '1.0');
app.setAutoExit(false);
app.add(new Greet());
app.register('sum').setCode((input: Console.Input.InputInterface, output: Console.Output.OutputInterface) => {
  output.writeln(['a', 'b']);
  return 0;
});
const output = new Console.Output.BufferedOutput();
console.log(app.run(new Console.Input.ArrayInput({ command: 'hi', names: ['Ann', 'Bo'], '--yell': true }), output));
app.run(new Console.Input.ArrayInput({ command: 'sum' }), output);
console.log(output.fetch());
