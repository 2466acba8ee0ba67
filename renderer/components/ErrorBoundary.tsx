import { Alert } from '@mui/material';
import { Component, type ReactNode } from 'react';

/** Keeps a bug in one screen from blanking the window, and with it the unsaved edits of the others. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: String(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <Alert severity="error" sx={{ m: 2 }}>
        Esta tela não pôde ser mostrada. Nada do que está guardado foi alterado. Detalhe: {this.state.failure}
      </Alert>
    );
  }
}
