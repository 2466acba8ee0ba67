import { create } from 'zustand';
import { refresh } from './api.ts';

const routeInAddress = (): string => window.location.hash.slice(1) || '/';

export const useRoute = create(routeInAddress);

export function navigate(route: string): void {
  window.location.hash = route;
}

/** Goes to a route, replacing the current entry of the browser's history. */
export function replaceRoute(route: string): void {
  window.location.replace(`#${route}`);
}

export const contractRoute = (id: number): string => `/contrato/${id}`;

export const debentureRoute = (code: string): string =>
  `/papel/${encodeURIComponent(code.trim().toUpperCase())}`;

window.addEventListener('hashchange', () => useRoute.setState(routeInAddress(), true));
window.aferir?.onNavigate((route) => {
  navigate(route);
  // The menu also navigates after restoring a backup, so the screens must reload their data.
  refresh();
});
