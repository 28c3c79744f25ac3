package org.terralane.spec.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a {@link Key} a row in the editor: a slider for a number, and a choice for the rest. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface EditorRow {
  /** The row's label. */
  String value();

  /** The slider's two ends, where they are not those of the key's range. */
  double[] ends() default {};

  /** The slider's step; 0 makes its scale logarithmic. */
  double step() default 1;
}
