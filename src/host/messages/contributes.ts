import { messageLogMax, milliseconds, warningLevel, warningTypes } from '../../api/validation/messages';
import { DEFAULT_MESSAGE_TIMEOUT } from '../../engine/messages/echo-area';
import { DEFAULT_LOG_MAX } from '../../engine/messages/log';
import { settingSchema } from '../settings/json-schema';

const category = 'Emacs Display';
const TYPES = 'A type is a name, such as `"my-linter"`, or a list that narrows it, such as `["my-linter", "style"]`.';

export default {
  commands: [
    { command: 'emacsDisplay.showMessages', title: 'Show Messages', category },
    { command: 'emacsDisplay.showWarnings', title: 'Show Warnings', category },
  ],
  keybindings: [
    {
      command: 'emacsDisplay.dismissMomentaryDisplay',
      key: 'escape',
      when: 'emacsDisplay.hasMomentaryDisplay && !inQuickOpen && !terminalFocus',
    },
  ],
  configuration: {
    properties: {
      'emacsDisplay.messageTimeout': {
        ...settingSchema(milliseconds),
        default: DEFAULT_MESSAGE_TIMEOUT,
        markdownDescription:
          'How long a message stays in the status bar, in milliseconds. `0` keeps it until the next.',
      },
      'emacsDisplay.messageLogMax': {
        ...settingSchema(messageLogMax),
        default: DEFAULT_LOG_MAX,
        markdownDescription: 'How many messages the `*Messages*` log keeps. `0` keeps none.',
      },
      'emacsDisplay.warningMinimumLevel': {
        ...settingSchema(warningLevel),
        default: 'warning',
        markdownDescription: 'Less severe warnings go to the `*Warnings*` log with no notification.',
      },
      'emacsDisplay.warningMinimumLogLevel': {
        ...settingSchema(warningLevel),
        default: 'warning',
        markdownDescription: 'Less severe warnings are ignored.',
      },
      'emacsDisplay.warningSuppressTypes': {
        ...settingSchema(warningTypes),
        default: [],
        markdownDescription: `Warnings of these types go to the \`*Warnings*\` log with no notification. ${TYPES}`,
      },
      'emacsDisplay.warningSuppressLogTypes': {
        ...settingSchema(warningTypes),
        default: [],
        markdownDescription: `Warnings of these types are ignored. ${TYPES}`,
      },
      'emacsDisplay.visibleBell': {
        type: 'boolean',
        default: true,
        markdownDescription: 'Flash the status bar when an extension rings the bell.',
      },
    },
  },
};
