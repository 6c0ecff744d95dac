// Runs the README's settings. To renew its picture, copy out/screenshots/rules-dark.png to media/screenshots.

import { settingsExamples } from '../../doc-examples';
import { looks } from '../terminals/editor/support';
import { until, wb } from '../harness';

const SOURCE = `import requests

TOKEN = "b7e2c1d09a6f4e38"

def open_orders(shop):
    # TODO: page through the results, see PROJ-142
    reply = requests.get(shop.url, headers={"Token": TOKEN})
    orders = filter(lambda order: order["open"], reply.json())
    return sorted(orders, key=lambda order: order["date"])
`;

describe('the README', () => {
  for (const [theme, todo] of [
    ['dark', '#ffd700'],
    ['light', '#bf8803'],
  ]) {
    it(`draws what its picture shows, in ${theme}`, async () => {
      await wb.theme(theme);
      await wb.settings(settingsExamples('README.md')[0].settings);
      await wb.open('orders.py', SOURCE);
      await wb.editor().shows(SOURCE.replace('b7e2c1d09a6f4e38', '•••').replaceAll('lambda', 'λ').split('\n'));
      await looks('TODO', { foreground: todo, fontWeight: '700' });
      await looks('PROJ-142', { cursor: 'pointer' });
      await until(
        async () => (await wb.editor().find('def')).foreground !== (await wb.editor().find('reply')).foreground,
      );
      const { x, y } = await wb.editor().locator.boundingBox();
      await wb.screenshot(`rules-${theme}`, { x, y, width: 660, height: 172 });
    });
  }
});
