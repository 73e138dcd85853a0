import com.prowidesoftware.swift.io.parser.SwiftParser;
import com.prowidesoftware.swift.model.SwiftMessage;
import com.prowidesoftware.swift.model.Tag;
import com.prowidesoftware.swift.model.field.Field;
import com.prowidesoftware.swift.model.mt.mt5xx.MT564;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints one line for each file: what Prowide reads in it, or why it does not accept it. */
public class CheckMt564 {
  public static void main(String[] files) {
    for (String file : files) {
      try {
        System.out.println(String.join(" ", read(Files.readString(Path.of(file)))));
      } catch (Exception error) {
        System.out.println("refused: " + error.getMessage());
      }
    }
  }

  private static List<String> read(String text) throws Exception {
    SwiftParser parser = new SwiftParser(text);
    parser.getConfiguration().setLenient(false);
    SwiftMessage message = parser.message();
    if (!parser.getErrors().isEmpty() || !message.isType(564)) throw new Exception("not an MT564");
    for (Tag tag : message.getBlock4().getTags()) {
      Field field = tag.asField();
      if (field == null || !lines(field.getValue()).equals(lines(tag.getValue()))) {
        throw new Exception("field " + tag.getName() + " does not survive being parsed and written");
      }
    }

    MT564 mt = new MT564(message);
    List<String> facts = new ArrayList<>();
    facts.add(mt.getField23G().getFunction());
    facts.add(mt.getSequenceA().getFieldByName("22F", "CAEV").getComponent(3));
    facts.add(mt.getSequenceB().getFieldByName("35B").getComponent(2));
    mt.getField98A().forEach(date -> facts.add(date.getQualifier() + "=" + date.getDate()));
    mt.getField92D().forEach(ratio -> facts.add(
        ratio.getQualifier() + "=" + ratio.getQuantity1AsBigDecimal() + "/" + ratio.getQuantity2AsBigDecimal()));
    mt.getField90B().forEach(price -> facts.add(price.getQualifier() + "=" + price.getCurrencyCode() + price.amount()));
    mt.getField92F().forEach(rate -> facts.add(rate.getQualifier() + "=" + rate.getCurrencyCode() + rate.amount()));
    return facts;
  }

  private static List<String> lines(String value) {
    return value.lines().toList();
  }
}
