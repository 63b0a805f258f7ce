// Usage: java Validate.java FLAVOUR FILE...   Prints each rule that veraPDF finds broken; status 1 if any is.
import java.io.File;
import java.util.Arrays;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

public class Validate {
    static boolean conforms(String path, PDFAFlavour flavour) throws Exception {
        var foundry = Foundries.defaultInstance();
        try (var parser = foundry.createParser(new File(path), flavour)) {
            var result = foundry.createValidator(flavour, false).validate(parser);
            result.getTestAssertions().stream()
                .filter(each -> each.getStatus() == TestAssertion.Status.FAILED)
                .map(each -> path + ": " + each.getRuleId().getClause() + ": " + each.getMessage())
                .distinct()
                .forEach(System.out::println);
            return result.isCompliant();
        }
    }

    public static void main(String[] arguments) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        var flavour = PDFAFlavour.byFlavourId(arguments[0]);
        var paths = Arrays.asList(arguments).subList(1, arguments.length);
        int failed = 0;
        for (var path : paths) failed += conforms(path, flavour) ? 0 : 1;
        System.out.printf("%s: %d of %d conform%n", arguments[0], paths.size() - failed, paths.size());
        System.exit(failed > 0 || paths.isEmpty() ? 1 : 0);
    }
}
