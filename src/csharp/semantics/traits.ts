/** What a logger cares about in a type. */
export interface Traits {
  /** Every base is in sight, so a trait that is false is known to be absent. */
  readonly isComplete: boolean;
  readonly isValueType: boolean;
  readonly isEnum: boolean;
  /** It cannot be boxed: a span, another ref struct, or a pointer. */
  readonly isRefStruct: boolean;
  readonly isDynamic: boolean;
  readonly isException: boolean;
  readonly isDelegate: boolean;
  readonly isFormattable: boolean;
  /** It or a base class overrides `ToString()`. */
  readonly hasOwnToString: boolean;
  /** Any `IEnumerable` but a string. */
  readonly isSequence: boolean;
  /** Enumerating it runs code, and may use it up. */
  readonly isLazySequence: boolean;
}
