export { CommandLoop } from './command-loop';
export { highlightsOf } from './highlights';
export { Shared } from './needs';
