package io.github.staticlib.archive.hiding;

/** Whether an entity keeps its name, and why. */
enum Visibility {
  HIDDEN,
  /** The user asked for it, or would take it for granted. */
  VISIBLE,
  ALLOCATOR,
  RUNTIME,
  OBJECTIVE_C,
  /** Inline code of a library that is used but not embedded. */
  FOREIGN_INLINE,
  /** Type information that consumers cannot make from the headers. */
  OWN_TYPE
}
