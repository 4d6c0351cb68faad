import type { Bridge, WorkbenchEvent } from '@shared/ipc/contract';
import { contextBridge, ipcRenderer } from 'electron';
import { CHANNELS } from './channels';

// Listeners get the payload only: the IPC event would hand the page `ipcRenderer` itself.
const bridge: Bridge = {
  call: (name, request) => ipcRenderer.invoke(CHANNELS.call, name, request),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  onFiles(listener) {
    const take = () => void ipcRenderer.invoke(CHANNELS.takeFiles).then(listener);
    ipcRenderer.on(CHANNELS.filesWaiting, take);
    take();
  },
  onEvent: (listener) => void ipcRenderer.on(CHANNELS.event, (_, event: WorkbenchEvent) => listener(event)),
  setMenus: (menus) => void ipcRenderer.invoke(CHANNELS.setMenus, menus),
  onMenu: (listener) => void ipcRenderer.on(CHANNELS.menu, (_, command: string) => listener(command)),
};

contextBridge.exposeInMainWorld('belier', bridge);
