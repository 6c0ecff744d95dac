import type { Disposable } from 'vscode';
import type { Runtime } from '../../host/runtime';
import { registerLazyCommands } from '../lazy-commands';

export function activateInspection(runtime: Runtime): Disposable {
  const commands = () => import('./commands');
  return registerLazyCommands(runtime, {
    listFaces: async () => (await commands()).listFaces,
    customizeFace: async () => (await commands()).customizeFace,
    describeChar: async () => (await commands()).describeCharAtPoint,
    showRedisplayStatistics: async () => (await commands()).showRedisplayStatistics,
  });
}
