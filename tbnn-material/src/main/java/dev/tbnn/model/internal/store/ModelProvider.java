package dev.tbnn.model.internal.store;

import dev.tbnn.api.Material;
import dev.tbnn.api.MaterialProvider;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Makes model directories known to {@link Materials}. */
public final class ModelProvider implements MaterialProvider {
  public ModelProvider() {}

  @Override
  public boolean recognises(Path path) {
    return Stream.of(ModelFiles.MANIFEST, ModelFiles.WEIGHTS)
        .anyMatch(name -> path.endsWith(name) || Files.exists(path.resolve(name)));
  }

  @Override
  public Material load(Path path) {
    return ModelReader.read(path);
  }
}
