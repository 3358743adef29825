package dev.tbnn.model.internal.kernel;

/** Picks the kernel once. The vector class is named by a string, since it may not be loadable. */
public final class KernelChoice {
  /** Plain loops. */
  public static final ArrayMath PLAIN = new PlainMath();

  /** The Vector API if the JVM has that module, or else plain loops. */
  public static final ArrayMath BEST = choose();

  private KernelChoice() {}

  private static ArrayMath choose() {
    // Requiring an incubator module would make every host's compiler and JVM warn of it.
    ModuleLayer.boot()
        .findModule("jdk.incubator.vector")
        .ifPresent(KernelChoice.class.getModule()::addReads);
    try {
      ArrayMath vector =
          Class.forName(KernelChoice.class.getPackageName() + ".VectorMath")
              .asSubclass(ArrayMath.class)
              .getDeclaredConstructor()
              .newInstance();
      return vector.lanes() > 1 ? vector : PLAIN;
    } catch (ReflectiveOperationException | LinkageError withoutTheVectorModule) {
      return PLAIN;
    }
  }
}
