import type { DeclaredType } from './declared-type';

export function qualify(namespace: string, name: string): string {
  return namespace === '' ? name : `${namespace}.${name}`;
}

const NO_TYPES: readonly DeclaredType[] = [];

/** Top-level types by namespace and name. A program's table lies over the library's. */
export class TypeTable {
  private readonly namespaces = new Map<string, Map<string, DeclaredType[]>>();
  private readonly staticClasses = new Map<string, DeclaredType[]>();

  constructor(private readonly under: TypeTable | null) {}

  addNamespace(namespace: string): Map<string, DeclaredType[]> {
    let types = this.namespaces.get(namespace);
    if (!types) {
      types = new Map();
      this.namespaces.set(namespace, types);
      if (namespace.includes('.')) this.addNamespace(namespace.slice(0, namespace.lastIndexOf('.')));
    }
    return types;
  }

  add(type: DeclaredType): void {
    const types = this.addNamespace(type.namespace);
    types.set(type.name, [...(types.get(type.name) ?? []), type]);
  }

  hasNamespace(namespace: string): boolean {
    return this.namespaces.has(namespace) || (this.under?.hasNamespace(namespace) ?? false);
  }

  namespaceNames(): string[] {
    return [...new Set([...this.namespaces.keys(), ...(this.under?.namespaceNames() ?? [])])];
  }

  /** Of every arity, the program's own first. */
  named(namespace: string, name: string): readonly DeclaredType[] {
    const own = this.namespaces.get(namespace)?.get(name);
    const beneath = this.under?.named(namespace, name);
    return own && beneath?.length ? [...own, ...beneath] : (own ?? beneath ?? NO_TYPES);
  }

  typesIn(namespace: string): DeclaredType[] {
    return [...this.ownTypesIn(namespace), ...(this.under?.typesIn(namespace) ?? [])];
  }

  /** The types that can hold extension methods. Ask only once the table is complete. */
  staticClassesIn(namespace: string): readonly DeclaredType[] {
    let classes = this.staticClasses.get(namespace);
    if (!classes) {
      classes = this.ownTypesIn(namespace).filter((type) => type.isStatic && type.arity === 0);
      classes.push(...(this.under?.staticClassesIn(namespace) ?? []));
      this.staticClasses.set(namespace, classes);
    }
    return classes;
  }

  private ownTypesIn(namespace: string): DeclaredType[] {
    return [...(this.namespaces.get(namespace)?.values() ?? [])].flat();
  }
}
