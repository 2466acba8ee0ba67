/** What the preload gives the page, as `window.aferir`. It is absent in a browser. */
export interface Bridge {
  call(operation: string, input: unknown): Promise<unknown>;
  /** Registers a listener that gets a screen's route when the user picks that screen in the menu. */
  onNavigate(listener: (route: string) => void): void;
}

export const CALL_CHANNEL = 'aferir:call';
export const NAVIGATE_CHANNEL = 'aferir:navigate';

/** The app's screens, for the sidebar and the menu. Each opens with Ctrl or ⌘ and its key. */
export const SCREENS = [
  { route: '/', label: 'Carteira', key: '1' },
  { route: '/novo', label: 'Novo contrato', key: 'N' },
  { route: '/antecipacao', label: 'Antecipação', key: '2' },
  { route: '/termos', label: 'Termos', key: 'T' },
  { route: '/titulos', label: 'Títulos públicos', key: '3' },
  { route: '/conferencia', label: 'Conferência', key: '4' },
  { route: '/descobrir', label: 'Descobrir condições', key: 'D' },
  { route: '/curvas', label: 'Curvas e taxas', key: '5' },
  { route: '/mercado', label: 'Dados de mercado', key: '6' },
  { route: '/calendario', label: 'Calendário', key: '7' },
  { route: '/exemplos', label: 'Exemplos', key: '8' },
  { route: '/copias', label: 'Cópias', key: '9' },
] as const;
