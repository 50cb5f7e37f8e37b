import { declareType, type TypeDeclaration } from '../library/declare';
import { abstract } from '../library/members';
import { DotnetObject, libraryType } from '../objects';
import { COMPONENT_MODEL } from '../tasks/apm/event-args';

export class PropertyArgs extends DotnetObject {
  constructor(public name: string | null = null) {
    super(libraryType('PropertyChangedEventArgs'));
  }
}

function declareNotification(name: string): TypeDeclaration[] {
  return [
    declareType(COMPONENT_MODEL, `interface INotify${name}`, abstract(`event ${name}EventHandler ${name}`)),
    declareType(COMPONENT_MODEL, `delegate void ${name}EventHandler(object sender, ${name}EventArgs e);`),
    declareType(
      COMPONENT_MODEL,
      `class ${name}EventArgs : EventArgs`,
      {
        [`${name}EventArgs(string propertyName)`]: (self: PropertyArgs, property: string | null) =>
          void (self.name = property),
        'virtual string PropertyName { get; }': (self: PropertyArgs) => self.name,
      },
      { create: () => new PropertyArgs() },
    ),
  ];
}

/** The contracts that view models, observers and containers implement. */
export const notificationTypes: readonly TypeDeclaration[] = [
  ...['PropertyChanged', 'PropertyChanging'].flatMap(declareNotification),
  declareType(
    'System',
    'interface IObservable<out T>',
    abstract('IDisposable Subscribe(IObserver<T> observer)'),
  ),
  declareType(
    'System',
    'interface IObserver<in T>',
    abstract('void OnNext(T value)', 'void OnError(Exception error)', 'void OnCompleted()'),
  ),
  declareType('System', 'interface IServiceProvider', abstract('object GetService(Type serviceType)')),
  declareType(
    'System.Windows.Input',
    'interface ICommand',
    abstract(
      'event EventHandler CanExecuteChanged',
      'bool CanExecute(object parameter)',
      'void Execute(object parameter)',
    ),
  ),
];
