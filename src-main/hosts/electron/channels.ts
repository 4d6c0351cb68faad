export const CHANNELS = {
  call: 'belier:call',
  saveFile: 'belier:save-file',
  filesWaiting: 'belier:files-waiting',
  takeFiles: 'belier:take-files',
  event: 'belier:event',
  setMenus: 'belier:set-menus',
  menu: 'belier:menu',
};
