package dev.tbnn.cli;

/**
 * Turns the vector kernel on. The usual flag, {@code --add-modules}, makes the JVM print a warning
 * that cannot be silenced, so the module is loaded the way the JDK's launcher loads one on demand.
 * The jar's manifest grants the access. Where this fails, the plain kernel serves.
 */
final class VectorModule {
  private VectorModule() {}

  /** Returns whether the module was loaded. {@code TBNN_KERNEL=plain} declines it. */
  static boolean loadUnlessDeclined() {
    if ("plain".equals(System.getenv("TBNN_KERNEL"))) {
      return false;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
