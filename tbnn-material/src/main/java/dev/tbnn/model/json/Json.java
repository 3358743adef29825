package dev.tbnn.model.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.tbnn.api.BadInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A JSON value that knows where it stood, so that every error names the file and the line. */
public final class Json {
  private static final int MAX_NESTING = 16;
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final String source;
  private final int line;
  private final String name;
  private final Map<String, Json> members = new LinkedHashMap<>();
  private final List<Json> elements = new ArrayList<>();
  private final JsonToken token;
  private final String text;

  private Json(JsonParser parser, String source, String name, int depth) throws IOException {
    this.source = source;
    this.name = name;
    line = parser.currentTokenLocation().getLineNr();
    token = parser.currentToken();
    text = parser.getText();
    if (depth > MAX_NESTING) {
      throw error("is nested more than " + MAX_NESTING + " deep");
    }
    while (token == JsonToken.START_OBJECT && parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      members.put(key, new Json(parser, source, depth == 0 ? key : name + "." + key, depth + 1));
    }
    while (token == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
      elements.add(new Json(parser, source, name, depth + 1));
    }
  }

  /**
   * Parses one JSON object.
   *
   * @param source what to call the text in a message
   */
  public static Json parse(byte[] bytes, String source) {
    try (JsonParser parser = FACTORY.createParser(bytes)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException(source + ", line 1: it is empty, or holds no JSON object.");
      }
      Json root = new Json(parser, source, "the file", 0);
      if (parser.nextToken() != null) {
        throw new BadInputException(
            source + ", line " + parser.currentLocation().getLineNr() + ": text follows the end.");
      }
      return root;
    } catch (JsonProcessingException e) {
      boolean cut =
          e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input");
      String cause = cut ? "it ends too early, so it is truncated" : e.getOriginalMessage();
      String place = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new BadInputException(source + place + ": this is not valid JSON: " + cause + ".", e);
    } catch (IOException e) {
      throw new BadInputException(source + ": this is not text in a Unicode encoding.", e);
    }
  }

  /** The file and the line. */
  public String place() {
    return source + ", line " + line;
  }

  /** An error about this value. The predicate follows its name: "must be positive". */
  public BadInputException error(String predicate) {
    return new BadInputException(place() + ": " + name + " " + predicate + ".");
  }

  public Map<String, Json> members() {
    require(token == JsonToken.START_OBJECT, "an object");
    return members;
  }

  public Optional<Json> find(String key) {
    return Optional.ofNullable(members().get(key));
  }

  public Json get(String key) {
    return find(key).orElseThrow(() -> error("has no \"" + key + "\""));
  }

  public List<Json> elements() {
    require(token == JsonToken.START_ARRAY, "a list");
    return elements;
  }

  public String text() {
    require(token == JsonToken.VALUE_STRING, "a text");
    return text;
  }

  /** The texts of a list, or the words of one text, since some formats have no lists. */
  public List<String> words() {
    return token == JsonToken.VALUE_STRING
        ? List.of(text.strip().split("\\s+"))
        : elements().stream().map(Json::text).toList();
  }

  public double number() {
    require(token.isNumeric() && Double.isFinite(Double.parseDouble(text)), "a finite number");
    return Double.parseDouble(text);
  }

  public int integer(int least, int most) {
    double value = number();
    require(
        value == Math.rint(value) && value >= least && value <= most,
        "a whole number from " + least + " to " + most);
    return (int) value;
  }

  public double[] numbers(int count) {
    require(elements().size() == count, "a list of " + count + " numbers");
    return elements.stream().mapToDouble(Json::number).toArray();
  }

  /** This value as a String, a Long, a Double, or a List or a Map of such. */
  public Object plain() {
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> map = new LinkedHashMap<>();
      members.forEach((key, member) -> map.put(key, member.plain()));
      return map;
    } else if (token == JsonToken.START_ARRAY) {
      return elements.stream().map(Json::plain).toList();
    } else if (token == JsonToken.VALUE_NUMBER_INT
        && new BigDecimal(text).toBigInteger().bitLength() < 64) {
      return Long.valueOf(text);
    } else if (token.isNumeric()) {
      return number();
    }
    return text();
  }

  private void require(boolean condition, String expected) {
    if (!condition) {
      throw error("must be " + expected);
    }
  }
}
