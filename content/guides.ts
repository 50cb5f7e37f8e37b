/** A page for looking something up, as opposed to a lesson. */
export interface Guide {
  readonly path: string;
  readonly title: string;
  readonly description: string;
}

export const GUIDES = {
  symptoms: {
    path: '/symptoms/',
    title: 'Start from the symptom',
    description: 'Find what your program is doing, and go to the lessons that explain why.',
  },
  compare: {
    path: '/compare/',
    title: '.NET beside JavaScript',
    description:
      'The two look alike on the page. These are the places where a habit from one is a bug in the other.',
  },
  reference: {
    path: '/reference/',
    title: 'What is supported',
    description: 'Every type, member and module that a program can use here.',
  },
  differences: {
    path: '/differences/',
    title: 'Where the models differ',
    description:
      'Programs here run on models of .NET 10 and Node 24. This is what those models leave out or get wrong.',
  },
} as const satisfies Record<string, Guide>;
