package org.kartotek.reading;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.kartotek.workers.Worker;

/** The worker that makes a PDF of an office file, with LibreOffice, or of a scanner's image. */
public final class PdfConverter {

    /** No macro runs, and no linked image, object, section or cell is loaded. */
    private static final String SETTINGS = """
            <?xml version="1.0" encoding="UTF-8"?>
            <oor:items xmlns:oor="http://openoffice.org/2001/registry">
              <item oor:path="/org.openoffice.Office.Common/Security/Scripting">
                <prop oor:name="DisableMacrosExecution" oor:op="fuse"><value>true</value></prop>
                <prop oor:name="MacroSecurityLevel" oor:op="fuse"><value>3</value></prop>
                <prop oor:name="BlockUntrustedRefererLinks" oor:op="fuse"><value>true</value></prop>
              </item>
              <item oor:path="/org.openoffice.Office.Calc/Content/Update"><prop oor:name="Link" oor:op="fuse"><value>1</value></prop></item>
              <item oor:path="/org.openoffice.Office.Writer/Content/Update"><prop oor:name="Link" oor:op="fuse"><value>0</value></prop></item>
            </oor:items>
            """;

    private PdfConverter() {}

    public static void main(String[] arguments) throws IOException {
        Worker.serve(Conversion.Request.class, PdfConverter::convert);
    }

    static Conversion convert(Conversion.Request request) throws IOException, InterruptedException {
        Path result = Path.of(request.folder(), Conversion.RESULT);
        if (request.command().isEmpty()) {
            convertImage(Path.of(request.file()), result);
        } else if (runLibreOffice(request) != 0) {
            return new Conversion(false);
        }
        // A link in its place could lead to any file of the server.
        return new Conversion(Files.isRegularFile(result, LinkOption.NOFOLLOW_LINKS) && Files.size(result) > 0);
    }

    private static int runLibreOffice(Conversion.Request request) throws IOException, InterruptedException {
        Path folder = Path.of(request.folder());
        Path profile = folder.resolve("profile");
        Files.writeString(
                Files.createDirectories(profile.resolve("user")).resolve("registrymodifications.xcu"), SETTINGS);
        Path input = Files.write(
                folder.resolve("document." + request.extension()),
                withoutRtfFields(Files.readAllBytes(Path.of(request.file()))));
        List<String> command = new ArrayList<>(request.command());
        command.addAll(List.of(
                "-env:UserInstallation=" + profile.toUri(),
                "--headless",
                "--norestore",
                "--convert-to",
                "pdf",
                "--outdir",
                folder.toString(),
                input.toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("TMPDIR", folder.toString());
        return builder.start().waitFor();
    }

    /**
     * In RTF, LibreOffice follows the field INCLUDEPICTURE to any file of the server, whatever its settings. Each field's
     * instruction therefore gets a name that it does not know, and the field shows its saved result.
     */
    private static byte[] withoutRtfFields(byte[] file) {
        String text = new String(file, StandardCharsets.ISO_8859_1);
        return text.startsWith("{\\rtf")
                ? text.replace("\\fldinst", "\\unknown").getBytes(StandardCharsets.ISO_8859_1)
                : file;
    }

    private static void convertImage(Path file, Path result) throws IOException {
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile());
                PDDocument pdf = new PDDocument()) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            int pages = reader.getNumImages(true);
            for (int number = 0; number < pages; number++) {
                BufferedImage image = reader.read(number);
                float width = PDRectangle.A4.getWidth();
                float height = width * image.getHeight() / image.getWidth();
                PDPage page = new PDPage(new PDRectangle(width, height));
                pdf.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
                    content.drawImage(LosslessFactory.createFromImage(pdf, image), 0, 0, width, height);
                }
            }
            pdf.save(result.toFile());
        }
    }
}
