package dev.tbnn.model.definition;

import dev.tbnn.api.io.Sha256;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The checksum of model.json. */
final class ContentDigest {
  private ContentDigest() {}

  /**
   * The digest of what a JSON value means, whatever its layout, key order or spelling of numbers.
   * The model format's page defines the bytes, so they cannot change.
   */
  static String of(Object value) {
    MessageDigest digest = Sha256.newDigest();
    update(digest, value);
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void update(MessageDigest digest, Object value) {
    if (value instanceof Map<?, ?> map) {
      tag(digest, 'o', map.size());
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        update(digest, entry.getKey());
        update(digest, entry.getValue());
      }
    } else if (value instanceof List<?> list) {
      tag(digest, 'a', list.size());
      list.forEach(element -> update(digest, element));
    } else if (value instanceof Number number) {
      // Adding zero turns −0 into 0.
      tag(digest, 'n', Double.doubleToLongBits(number.doubleValue() + 0.0));
    } else {
      byte[] text = value.toString().getBytes(StandardCharsets.UTF_8);
      tag(digest, 's', text.length);
      digest.update(text);
    }
  }

  private static void tag(MessageDigest digest, char kind, long number) {
    digest.update(ByteBuffer.allocate(9).put((byte) kind).putLong(number).array());
  }
}
