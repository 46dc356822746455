import { remember } from '../../../core/memo.js';
import type { Signature, SignatureParameter } from '../symbols/member-signatures.js';
import type { Type } from '../types/type.js';
import { readType } from './notation.js';

const HEADER_FIELDS = 5;
/** `&result:int`. The marks are `&` for `out` or `ref`, `*` for `params` and `=` for optional. */
const PARAMETER = /^([&*=]*)([^&*=:]*):(.*)$/;

/**
 * A type of .NET or of a package, read from its line in the table: container, number of type parameters, keyword,
 * flags, bases and members, with tabs between. A member is its name, flags, type, parameters and constraints,
 * with spaces between. The constraint `^0:System.Enum` is on the first type parameter.
 */
export class Definition {
  /** The full name of the namespace or type that it lies in. */
  readonly container: string;
  readonly arity: number;
  /** `class`, `struct`, `interface`, `enum` or `delegate`. */
  readonly keyword: string;
  readonly isRefStruct: boolean;
  /** It is abstract, and a type that derives from it is a sequence. */
  readonly mayBeSequence: boolean;
  /** Naming it draws a warning: it is obsolete or experimental, or lies in a type that is. */
  readonly drawsWarning: boolean;
  private readonly baseList: string;
  private knownBases: Type[] | undefined;
  private readonly members = new Map<string, Signature[]>();

  constructor(
    readonly name: string,
    private readonly line: string,
  ) {
    const [container = '', arity, keyword = '', flags = '', baseList = ''] = line.split('\t', HEADER_FIELDS);
    this.container = container;
    this.arity = Number(arity);
    this.keyword = keyword;
    this.isRefStruct = flags.includes('r');
    this.mayBeSequence = flags.includes('q');
    this.drawsWarning = flags.includes('w');
    this.baseList = baseList;
  }

  /** The base class first, unless that is `object`. */
  get bases(): readonly Type[] {
    return (this.knownBases ??= this.baseList === '' ? [] : this.baseList.split(' ').map(readType));
  }

  /** Their types still have slots for the type's own parameters. */
  membersNamed(name: string): readonly Signature[] {
    return remember(this.members, name, () => {
      const { line } = this;
      const found: Signature[] = [];
      for (let at = line.indexOf(`\t${name} `); at >= 0; at = line.indexOf(`\t${name} `, at + 1)) {
        const end = line.indexOf('\t', at + 1);
        found.push(this.readMember(line.slice(at + 1, end < 0 ? undefined : end)));
      }
      return found;
    });
  }

  /** The flags are `m`, `p` or `f` for the kind, `s` for static, `x` for an extension, and the number of type parameters. */
  private readMember(text: string): Signature {
    const [name = '', flags = '', type = '', ...rest] = text.split(' ');
    const parameters = rest.filter((each) => !each.startsWith('^'));
    const constraints = rest.slice(parameters.length).map((each) => each.slice(1).split(':'));
    const kind = flags.startsWith('m') ? 'method' : flags.startsWith('p') ? 'property' : 'field';
    return {
      name,
      kind: name === 'new' ? 'constructor' : kind,
      declaringType: `${this.container}.${this.name}`,
      declaration: undefined,
      isStatic: flags.includes('s'),
      isExtension: flags.includes('x'),
      typeParameterCount: Number(flags.replace(/\D+/, '')),
      constraints: constraints.map(([index, bound = '']) => ({ index: Number(index), type: readType(bound) })),
      type: readType(type),
      parameters: parameters.map(readParameter),
    };
  }
}

function readParameter(text: string): SignatureParameter {
  const [, marks = '', name = '', type = ''] = PARAMETER.exec(text) ?? [];
  const isParams = marks.includes('*');
  return {
    name,
    type: readType(type),
    isOptional: isParams || marks.includes('='),
    isParams,
    isByReference: marks.includes('&'),
  };
}
