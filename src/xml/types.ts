/** A file name or XML text, the bytes of a document, or those bytes in chunks of any size. */
export type XmlSource = string | Uint8Array | ArrayBuffer | Iterable<Uint8Array>;

export interface XmlAttribute {
  /** The name without its prefix. */
  name: string;
  /** The namespace prefix, or `''`. */
  prefix: string;
  /** The name as written, such as `xml:lang`. */
  qualifiedName: string;
  /** The namespace of the prefix. An attribute without a prefix has none: `''`. */
  namespaceUri: string;
  /** The value, with references resolved and white space normalized. */
  value: string;
  /** Whether the value comes from an `ATTLIST` declaration and not from the tag. */
  isDefault: boolean;
  /**
   * Present only if the value uses an entity that an external DTD might declare: the name of the
   * first. Such references stay in `value` as written.
   */
  unresolvedEntity?: string;
}

export interface XmlNotation {
  /** The name that the `NOTATION` declaration gives. */
  name: string;
  /** The public identifier, or `''`. */
  publicId: string;
  /** The system identifier, or `''`. */
  systemId: string;
}

/** Lines count from 1, columns from 0. */
export interface Position {
  line: number;
  column: number;
}
