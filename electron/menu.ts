import type { MenuItemConstructorOptions as Item } from 'electron';
import { SCREENS } from './bridge.ts';

const SEPARATOR: Item = { type: 'separator' };

/** Items with a role get the system's behaviour. On macOS, copy and paste work only through them. */
export function menuTemplate(isMac: boolean, navigate: (route: string) => void): Item[] {
  const about: Item = { role: 'about', label: 'Sobre o Aferir' };
  const screens = SCREENS.map(({ route, label, key }): Item => ({
    label,
    accelerator: `CmdOrCtrl+${key}`,
    click: () => {
      navigate(route);
    },
  }));
  const application: Item = {
    label: 'Aferir',
    submenu: [
      about,
      SEPARATOR,
      { role: 'hide', label: 'Ocultar o Aferir' },
      SEPARATOR,
      { role: 'quit', label: 'Encerrar o Aferir' },
    ],
  };
  const menus: Item[] = [
    {
      label: 'Arquivo',
      submenu: [
        ...screens,
        SEPARATOR,
        isMac ? { role: 'close', label: 'Fechar janela' } : { role: 'quit', label: 'Sair' },
      ],
    },
    {
      role: 'editMenu',
      label: 'Editar',
      submenu: [
        { role: 'undo', label: 'Desfazer' },
        { role: 'redo', label: 'Refazer' },
        SEPARATOR,
        { role: 'cut', label: 'Recortar' },
        { role: 'copy', label: 'Copiar' },
        { role: 'paste', label: 'Colar' },
        { role: 'selectAll', label: 'Selecionar tudo' },
      ],
    },
    {
      label: 'Exibir',
      submenu: [
        { role: 'zoomIn', label: 'Ampliar' },
        { role: 'zoomOut', label: 'Reduzir' },
        { role: 'resetZoom', label: 'Tamanho real' },
        SEPARATOR,
        { role: 'togglefullscreen', label: 'Tela cheia' },
      ],
    },
  ];
  return isMac ? [application, ...menus] : [...menus, { label: 'Ajuda', submenu: [about] }];
}
