import java.nio.file.Path;
import org.plumbline.api.FieldBook;

class Example {
  public static void main(String[] arguments) throws Exception {
    var book = FieldBook.open(Path.of(arguments[0]));
    book.reduce().messages().forEach(System.err::println);
    book.reduce().results().forEach(System.out::println);
    book.writeReport(Path.of("report.pdf"), FieldBook.Depth.FULL);
  }
}
