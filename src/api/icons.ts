import type { ClientContext } from './context';
import type * as api from './types';
import { checkIconPreference, checkIconSpec } from './validation/icons';

export function iconMethods({ services, owned }: ClientContext): api.IconMethods {
  const { icons } = services.display;
  const iconElements: api.IconMethods['iconElements'] = (name, { preference } = {}) =>
    icons.elementsOf(name, preference && checkIconPreference(preference));
  return {
    defineIcon: (name, spec) => owned.add(() => icons.add(name, 'definition', checkIconSpec(spec))),
    setIconSpec: (name, spec) => owned.add(() => icons.add(name, 'customization', checkIconSpec(spec))),
    setIconPreference: (types) => owned.add(() => icons.prefer(checkIconPreference(types))),
    get iconPreference() {
      return [...icons.preference];
    },
    onDidChangeIcons: owned.event('onDidChangeIcons', icons.onDidChange, () => undefined),
    isIcon: (name) => icons.has(name),
    iconList: () => icons.names(),
    iconDocumentation: (name) => icons.specOf(name).documentation,
    iconElements,
    iconString(name, options) {
      const { string: text, image, face, helpEcho } = iconElements(name, options);
      return { text, ...(image && { display: { image } }), ...(face && { face }), ...(helpEcho && { helpEcho }) };
    },
  };
}
