import fs from 'node:fs';
import path from 'node:path';
import { declarePhp } from '../../src/declare/index.ts';
import { shipped, typeCheck } from '../parse/type-check.ts';

const LIBRARIES = ['Twig', 'Monolog', 'Symfony/Component/Console'].map((name) => `/usr/share/php/${name}`);

(LIBRARIES.every(fs.existsSync) ? test : test.skip)("Debian's Twig, Monolog and Symfony Console type-check", () => {
  const files = Object.fromEntries(LIBRARIES.map((each) => [`${path.basename(each)}.d.ts`, declarePhp([each]).text]));
  const program = `
    const twig = new Twig.Environment(new Twig.Loader.ArrayLoader(Pct.newAssocArray({ page: '{{ name }}' })));
    twig.addFilter(new Twig.TwigFilter('loud', (text: string) => text.toUpperCase()));
    const logger = new Monolog.Logger('app', [new Monolog.Handler.StreamHandler('php://stdout', Monolog.Logger.INFO)]);
    logger.info(twig.render('page', Pct.newAssocArray({ name: 'Ada' })));
    import Cli = Symfony.Component.Console;
    class Greet extends Cli.Command.Command {
      protected execute(input: Cli.Input.InputInterface, output: Cli.Output.OutputInterface) {
        output.writeln(input.getArgument('name'));
        return Cli.Command.Command.SUCCESS;
      }
    }
    new Cli.Application().add(new Greet('greet').addArgument('name', Cli.Input.InputArgument.REQUIRED));`;
  expect(typeCheck({ ...files, 'main.ts': program, ...shipped('php.d.ts'), ...shipped('pct.d.ts') })).toEqual([]);
});
