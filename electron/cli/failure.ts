export const EXIT = { refused: 1, wrongCall: 2 } as const;

/** Ends the command with a message for the user. */
export class CommandFailure extends Error {
  readonly status: number;

  constructor(message: string, status: number = EXIT.refused) {
    super(message);
    this.status = status;
  }
}
