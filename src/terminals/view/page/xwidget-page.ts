/** What the view sends into an xwidget's iframe. */
export type XwidgetRequest = { readonly html: string } | { readonly call: number; readonly script: string };

/**
 * Runs inside an xwidget's iframe, where it arrives as text; so it can use nothing from outside itself.
 *
 * The iframe inherits the view's content security policy, which allows no inline code without the nonce. We keep that
 * policy strict, and instead give the nonce to the page's own scripts, handlers and styles.
 */
export function runXwidgetPage(nonce: string): void {
  const slots = window as unknown as { xwidgetCode?: (this: unknown, event?: Event) => unknown };

  const addScript = (code: string, type = ''): void => {
    const script = Object.assign(document.createElement('script'), { nonce, type, textContent: code });
    document.documentElement.append(script);
  };

  /** The result is undefined after a syntax error. */
  const compile = (source: string): typeof slots.xwidgetCode => {
    slots.xwidgetCode = undefined;
    addScript(`document.currentScript.remove(); window.xwidgetCode = ${source};`);
    return slots.xwidgetCode;
  };

  const admit = (root: Element): void => {
    for (const element of [root, ...Array.from(root.querySelectorAll('*'))]) {
      if (element instanceof HTMLStyleElement && element.nonce !== nonce) {
        element.replaceWith(
          Object.assign(document.createElement('style'), {
            nonce,
            media: element.media,
            textContent: element.textContent,
          }),
        );
      }
      for (const { name, value } of Array.from(element.attributes)) {
        if (name === 'style') (element as HTMLElement).style.cssText = value;
        else if (name.startsWith('on')) Reflect.set(element, name, compile(`function (event) {\n${value}\n}`));
      }
    }
  };

  const load = (html: string): void => {
    const page = document.adoptNode(new DOMParser().parseFromString(html, 'text/html').documentElement);
    document.documentElement.replaceWith(page);
    admit(page);
    new MutationObserver((records) => {
      for (const node of records.flatMap(({ addedNodes }) => Array.from(addedNodes)))
        if (node instanceof Element) admit(node);
    }).observe(page, { childList: true, subtree: true });
    for (const { textContent, type } of Array.from(page.querySelectorAll('script'))) addScript(textContent, type);
    document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }));
    dispatchEvent(new Event('load'));
  };

  const run = async (call: number, script: string): Promise<void> => {
    try {
      const code = compile(`async () => (\n${script}\n)`) ?? compile(`async () => {\n${script}\n}`);
      if (!code) throw new Error('The script has a syntax error');
      parent.postMessage({ call, json: JSON.stringify(await code()) }, '*');
    } catch (error) {
      parent.postMessage({ call, error: error instanceof Error ? error.message : String(error) }, '*');
    }
  };

  addEventListener('message', ({ source, data }: MessageEvent<XwidgetRequest>) => {
    if (source !== parent) return;
    if ('html' in data) load(data.html);
    else void run(data.call, data.script);
  });
}
