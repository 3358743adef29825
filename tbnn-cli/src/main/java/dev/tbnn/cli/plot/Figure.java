package dev.tbnn.cli.plot;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.OutputFiles;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;

/** Charts in a grid under one title, saved as PNG or SVG. */
public final class Figure {
  private static final int PANEL_WIDTH = 480;

  private static final int TITLE_HEIGHT = 34;
  private static final double PIXELS_PER_POINT = 1.5;

  private final String title;
  private final int columns;
  private final List<JFreeChart> charts = new ArrayList<>();
  private int panelHeight = 330;

  public Figure(String title, int columns) {
    this.title = title.replaceAll("\\p{Cc}", "?");
    this.columns = columns;
  }

  /** Refuses a file name that {@link #save} would refuse, before any work is done. */
  public static void requireWritable(Path file) {
    if (!file.toString().matches("(?is).*\\.(png|svg)") || Files.isDirectory(file)) {
      throw new BadInputException(file + ": a plot is a file whose name ends in .png or .svg.");
    }
  }

  public Figure panelHeight(int points) {
    panelHeight = points;
    return this;
  }

  public String title() {
    return title;
  }

  /** The width in points. */
  public int width() {
    return size().width;
  }

  public Figure add(JFreeChart chart) {
    charts.add(chart);
    return this;
  }

  public void save(Path file) {
    requireWritable(file);
    try {
      OutputFiles.write(file, file.toString().matches("(?is).*\\.svg") ? svg() : png());
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  public byte[] png() {
    BufferedImage image =
        new BufferedImage(
            (int) (PIXELS_PER_POINT * size().width),
            (int) (PIXELS_PER_POINT * size().height),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    draw(canvas);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private byte[] svg() throws IOException {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
    SVGGraphics2D canvas = new SVGGraphics2D(context, false);
    canvas.setSVGCanvasSize(size());
    draw(canvas);
    StringWriter text = new StringWriter();
    canvas.stream(text, true);
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private Dimension size() {
    int rows = (charts.size() + columns - 1) / columns;
    return new Dimension(columns * PANEL_WIDTH, TITLE_HEIGHT + rows * panelHeight);
  }

  private void draw(Graphics2D canvas) {
    canvas.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    canvas.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    canvas.setPaint(Color.WHITE);
    canvas.fillRect(0, 0, size().width, size().height);
    canvas.setPaint(Style.INK);
    canvas.setFont(Style.HEADING);
    int margin = (size().width - canvas.getFontMetrics().stringWidth(title)) / 2;
    // A title that is too long keeps its end: the name of a model, not its parent folders.
    canvas.drawString(title, margin >= 0 ? margin : 2 * margin - 4, TITLE_HEIGHT - 12);
    for (int i = 0; i < charts.size(); i++) {
      int x = i % columns * PANEL_WIDTH;
      int y = TITLE_HEIGHT + i / columns * panelHeight;
      charts.get(i).draw(canvas, new Rectangle2D.Double(x, y, PANEL_WIDTH - 8, panelHeight - 6));
    }
  }
}
