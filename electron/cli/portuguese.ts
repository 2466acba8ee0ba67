import type { Command } from 'commander';

// Commander has no translations: its titles and errors are rewritten on the way out.
const TITLES: Record<string, string> = {
  'Usage:': 'Uso:',
  'Arguments:': 'Argumentos:',
  'Options:': 'Opções:',
  'Global Options:': 'Opções gerais:',
  'Commands:': 'Comandos:',
};

const PHRASES: [RegExp, string][] = [
  [/^error: /, 'aferir: '],
  [/unknown command/, 'comando desconhecido:'],
  [/unknown option/, 'opção desconhecida:'],
  [/missing required argument/, 'falta o argumento'],
  [/required option (.+) not specified/, 'falta a opção $1'],
  [/command-argument value (.+) is invalid for argument (.+?)\./, 'o argumento $2 não aceita $1.'],
  [/option (.+) argument missing/, 'falta o valor da opção $1'],
  [/option (.+) argument (.+) is invalid\./, 'a opção $1 não aceita $2.'],
  [/Allowed choices are/, 'Use um destes:'],
  [/too many arguments.*/, 'argumentos demais.'],
  [/Did you mean (one of )?/, 'Você quis dizer '],
];

const translateUsage = (usage: string): string =>
  usage.replace('[options]', '[opções]').replace('[command]', '[comando]');

/** Call this before adding commands, because they inherit the settings when they are added. */
export function speakPortuguese(program: Command): Command {
  return program
    .helpOption('-h, --help', 'mostra esta ajuda')
    .helpCommand('help [comando]', 'mostra a ajuda de um comando')
    .showHelpAfterError('Use --help para ver como chamar.')
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => TITLES[title] ?? title,
      styleUsage: translateUsage,
      styleSubcommandTerm: translateUsage,
      optionDescription: ({ description }) => description,
    })
    .configureOutput({
      outputError: (text, write) => {
        write(
          PHRASES.reduce((translated, [phrase, portuguese]) => translated.replace(phrase, portuguese), text),
        );
      },
    });
}
