import type { IconElements, IconSpec, IconType } from '../../engine/icons/icon';
import type { Disposable, Event, PropertizedString } from './values';

export type * from '../../engine/icons/icon';

export interface IconOptions {
  /** Stands in for the user's order, as for a text window, which shows no images. */
  readonly preference?: readonly IconType[];
}

export interface IconMethods {
  /** Throws if the icon would inherit from itself. Its parent may be defined later. */
  defineIcon(name: string, spec: IconSpec): Disposable;
  /** Changes fields of an icon, as the user's settings do. It wins over a definition, even a later one. */
  setIconSpec(name: string, spec: IconSpec): Disposable;
  /** Sets the order in which the forms of all icons are tried. */
  setIconPreference(types: readonly IconType[]): Disposable;
  readonly iconPreference: readonly IconType[];
  /** Fires when an icon may look different, also when its image has failed to load. Ask for its string again then. */
  readonly onDidChangeIcons: Event<void>;

  isIcon(name: string): boolean;
  iconList(): string[];
  iconDocumentation(name: string): string | undefined;
  /** The icon in the form that the user prefers, ready for `beforeString` or `insert`. */
  iconString(name: string, options?: IconOptions): PropertizedString;
  /** The same, in parts. */
  iconElements(name: string, options?: IconOptions): IconElements;
}
