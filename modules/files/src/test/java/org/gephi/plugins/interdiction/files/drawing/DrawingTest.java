package org.gephi.plugins.interdiction.files.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class DrawingTest {
    private static final String TEXT = "<b>Tür</b> & Co";

    private static final Drawing RED_LEFT_HALF = new Drawing() {
        @Override
        public double width() {
            return 200;
        }

        @Override
        public double height() {
            return 100;
        }

        @Override
        public String description() {
            return TEXT;
        }

        @Override
        public void paint(Canvas canvas) {
            canvas.within(
                    new Rectangle2D.Double(0, 0, 100, 50),
                    () -> canvas.fill(new Rectangle2D.Double(0, 0, 200, 50), Color.RED));
            canvas.text(TEXT, 10, 80, 12, Color.BLACK);
        }
    };

    @Test
    void textStaysTextInSvg() throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Svg.of(RED_LEFT_HALF).getBytes(StandardCharsets.UTF_8)));
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(TEXT);
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    }

    @Test
    void textCanBeSearchedInPdf() throws IOException {
        try (PDDocument pdf = PDDocument.load(Pdf.of(RED_LEFT_HALF))) {
            assertThat(new PDFTextStripper().getText(pdf).trim()).isEqualTo(TEXT);
        }
    }

    @Test
    void aFrameClipsWhatIsDrawnInPng() throws IOException {
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(Png.of(RED_LEFT_HALF)));
        assertThat(png.getRGB(png.getWidth() / 4, png.getHeight() / 4)).isEqualTo(Color.RED.getRGB());
        assertThat(png.getRGB(3 * png.getWidth() / 4, png.getHeight() / 4)).isEqualTo(Color.WHITE.getRGB());
    }

    @Test
    void wrappedLinesFitAndLoseNoLetter() {
        List<String> lines = Typeface.wrap("Donaudampfschifffahrtsgesellschaft on the left bank", 12, 80);
        assertThat(lines).allMatch(line -> Typeface.width(line, 12) <= 80);
        assertThat(String.join("", lines).replace(" ", ""))
                .isEqualTo("Donaudampfschifffahrtsgesellschaftontheleftbank");
    }
}
