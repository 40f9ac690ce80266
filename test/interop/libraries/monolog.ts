// oxlint-disable-next-line triple-slash-reference -- scripts/check-packages.js writes these global declarations
/// <reference path="monolog.d.ts" />
require_once('Monolog/autoload.php');
class Memory extends Monolog.Handler.AbstractProcessingHandler {
  lines: string[] = [];
  protected write(record: { message: string; context: Record<string, unknown> }): void {
    this.lines.push(`${record.message} ${Object.keys(record.context).join()}`);
  }
}
const logger = new Monolog.Logger('app');
const stream = new Monolog.Handler.StreamHandler('php://stdout', Monolog.Logger.INFO);
stream.setFormatter(new Monolog.Formatter.LineFormatter('%channel%.%level_name%: %message% %context% %extra%\n'));
const memory = new Memory();
logger.pushHandler(stream).pushHandler(memory);
logger.pushProcessor((record: Record<string, any>): Record<string, any> => ({
  ...record,
  extra: { ...record.extra, pid: 1 },
}));
logger.pushProcessor((record: any) => {
  record.extra.seen = true;
  return record;
});
const context = { id: 7, items: [{ sku: 'a' }] };
logger.info('Paid', context);
logger.debug('Hidden');
console.log(memory.lines, logger.getHandlers().length, Monolog.Logger.getLevelName(200));
const levels: Record<string, number> = Monolog.Logger.getLevels();
for (const [name, level] of Object.entries(levels).slice(0, 2)) console.log(name, level, levels[name], levels.INFO);
console.log(http_build_query({ a: 1, b: { c: 2 } }), array_keys(context), strtr('a', { a: 'b' }), count(context));
