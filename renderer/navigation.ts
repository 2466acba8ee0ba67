import { create } from 'zustand';
import { refresh } from './api.ts';

const routeInAddress = (): string => window.location.hash.slice(1) || '/';

export const useRoute = create(routeInAddress);

export function navigate(route: string): void {
  window.location.hash = route;
}

/** Leaves no entry in the history for the route that it replaces. */
export function replaceRoute(route: string): void {
  window.location.replace(`#${route}`);
}

export const contractRoute = (id: number): string => `/contrato/${id}`;

window.addEventListener('hashchange', () => useRoute.setState(routeInAddress(), true));
window.aferir?.onNavigate((route) => {
  navigate(route);
  // The menu may have restored a backup.
  refresh();
});
