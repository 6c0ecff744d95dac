import type { DisplayString, RedisplayPath, RedisplayStatistics } from '../../api/types';
import { button, dim, heading, table } from '../../host/messages/report';

const LISTED_COSTS = 20;

const PATHS: Readonly<Record<Exclude<RedisplayPath, 'nothing'>, string>> = {
  point: 'only the cursor moved',
  scroll: 'only scrolled',
  lines: 'some lines changed',
  all: 'new window, faces or variables',
};

const time = (milliseconds: number): string => `${milliseconds.toFixed(2)} ms`.padStart('1000.00 ms'.length);

function titled(titles: readonly string[], rows: readonly DisplayString[][]): DisplayString {
  return rows.length > 0 ? table([titles.map(dim), ...rows]) : '  none\n';
}

export function statisticsReport(statistics: RedisplayStatistics, refresh: () => void): DisplayString {
  const { recent, costs } = statistics;
  const paths = Object.entries(PATHS).map(([path, meaning]) => {
    const updates = recent.filter((update) => update.path === path);
    return [
      path,
      String(updates.length),
      time(Math.max(0, ...updates.map(({ milliseconds }) => milliseconds))),
      dim(meaning),
    ];
  });
  return [
    heading('Redisplay since the extension started'),
    table([
      ['Cycles drawn', String(statistics.cycles)],
      ['Cycles that yielded', String(statistics.preempted)],
      ['Idle slices', String(statistics.idleSlices)],
      ['Lines laid out', String(statistics.linesLaidOut)],
      ['Longest stretch', time(statistics.longestStretch).trim()],
    ]),
    '  ',
    button('Refresh', refresh),
    '\n\n',
    heading('Rules and clients, the dearest first'),
    titled(
      ['Client', 'Rule or function', 'Calls', '  In total', '    A call'],
      costs
        .slice(0, LISTED_COSTS)
        .map(({ clientName, name, calls, milliseconds }) => [
          clientName,
          name,
          String(calls),
          time(milliseconds),
          time(milliseconds / calls),
        ]),
    ),
    '\n',
    heading(`Paths of the last ${recent.length} window updates`),
    titled(['Path', 'Updates', '   Longest'], paths),
    '\n',
    heading('Each update, the newest first'),
    titled(
      ['Path', 'Lines', '      Time', 'Buffer'],
      recent
        .toReversed()
        .map(({ path, linesLaidOut, milliseconds, bufferName }) => [
          path,
          String(linesLaidOut),
          time(milliseconds),
          bufferName,
        ]),
    ),
  ];
}
