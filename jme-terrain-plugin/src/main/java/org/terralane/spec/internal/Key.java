package org.terralane.spec.internal;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record component as a key of scene files. The reader, the writer, the JSON schema, the
 * key reference and the range check all follow from it. The component gives the key's name and
 * type, and the record's default instance gives its default.
 *
 * <p>On a record itself it declares, by {@link #name}, a key that is no component, such as {@code
 * sky.time}.
 */
@Documented
@Repeatable(Key.Repeated.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.TYPE})
public @interface Key {
  /** What the key means, in a sentence or two. */
  String value();

  /** Its name in a scene, where that is not the component's. */
  String name() default "";

  /** The unit of its numbers. */
  String unit() default "";

  /** The least valid number. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The greatest valid number. */
  double max() default Double.POSITIVE_INFINITY;

  /** Whether other keys narrow the range, so that the record's constructor checks it. */
  boolean dependent() default false;

  /** Single numbers that are valid: besides the range or, with no range, alone. */
  int[] values() default {};

  /** The words of a boolean: that for false, then that for true. */
  String[] words() default {};

  /** Further spellings of an enum's words, each as {@code spelling=word}. */
  String[] aliases() default {};

  /** The word for null, for an empty optional, or for a {@code double} of 0. */
  String none() default "";

  /** The word for an empty list or set. */
  String empty() default "";

  /** Whether a section may be given as true or false, to turn it on with its defaults or off. */
  boolean toggle() default false;

  /** Whether the section that holds this key may be given as this key's value alone. */
  boolean shorthand() default false;

  /** If the key must be given: the hint that follows "is missing". */
  String required() default "";

  /** The default in words, where it follows from other keys. */
  String computed() default "";

  /** Values that editors suggest. */
  String[] examples() default {};

  /** Whether a written scene leaves the key out while it has its default. */
  boolean omitDefault() default false;

  /** The component that replaces this one in a written scene, unless it is null. */
  String replacedBy() default "";

  /** The component that it follows in a written scene, where that is not the one before it. */
  String after() default "";

  /** Holds several keys on one record. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface Repeated {
    /** The keys. */
    Key[] value();
  }
}
