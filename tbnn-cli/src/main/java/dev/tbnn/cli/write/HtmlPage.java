package dev.tbnn.cli.write;

import dev.tbnn.api.io.OutputFiles;
import dev.tbnn.cli.plot.Figure;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;

/** A self-contained page. Every text is escaped, and the page may load and run nothing. */
public final class HtmlPage {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body { font: 16px/1.5 sans-serif; color: #222; max-width: 64em; margin: 2em auto; padding: 0 1em }
      img { max-width: 100% }
      table { border-collapse: collapse; margin: 1em 0; font-size: 14px }
      td, th { border-bottom: 1px solid #ddd; padding: .2em .8em; text-align: left;
               overflow-wrap: break-word }
      .warning { background: #fff4dd; border-left: 4px solid #e69f00; padding: .4em .8em }
      </style>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  public HtmlPage(String title) {
    element("title", title).html.append("</head><body>\n");
    element("h1", title);
  }

  public HtmlPage heading(String text) {
    return element("h2", text);
  }

  public HtmlPage paragraph(String text) {
    return element("p", text);
  }

  public HtmlPage warning(String text) {
    html.append("<p class=\"warning\">").append(escape(text)).append("</p>\n");
    return this;
  }

  public HtmlPage table(TextTable table) {
    html.append("<table>\n");
    String cell = "th";
    for (String[] row : table.rows()) {
      html.append("<tr>");
      for (String text : row) {
        element(cell, text);
      }
      html.append("</tr>\n");
      cell = "td";
    }
    html.append("</table>\n");
    return this;
  }

  public HtmlPage figure(Figure figure) {
    html.append("<p><img alt=\"")
        .append(escape(figure.title()))
        .append("\" width=\"")
        .append(figure.width());
    html.append("\" src=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(figure.png()))
        .append("\"></p>\n");
    return this;
  }

  public void save(Path file) {
    OutputFiles.write(file, (html + "</body></html>\n").getBytes(StandardCharsets.UTF_8));
  }

  private HtmlPage element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append('>');
    return this;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
