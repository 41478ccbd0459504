package rholab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import rholab.lab.Filter;
import rholab.lab.Measurement;
import rholab.lab.Summary;
import rholab.signing.PdfVerifier;

/** What must hold of a journal after its writers were killed. */
final class Survivors {
    private Survivors() {}

    /** Each confirmation is an id, a field or "number" or "state", and a value. Gives the count of protocols. */
    static int assertWhole(Workspace after, List<String> confirmed) {
        for (String line : confirmed) {
            String[] parts = line.split(" ");
            Measurement stored = after.measurements().get(Long.parseLong(parts[0]));
            String found = switch (parts[1]) {
                case "number" -> String.valueOf(stored.life().signing().number());
                case "state" -> stored.life().state().id();
                default -> stored.text(parts[1]);
            };
            assertThat(found).as(line).isEqualTo(parts[2]);
        }
        List<Long> numbers = after.measurements().latest(Filter.ALL, Integer.MAX_VALUE).stream()
                .map(Summary::number)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        assertThat(numbers)
                .isEqualTo(LongStream.rangeClosed(1, numbers.size()).boxed().toList())
                .isEqualTo(after.journal().protocols().numbers());
        X509Certificate trusted = after.people().laboratoryCertificate();
        numbers.stream().map(after.journal().protocols()::get).forEach(files -> {
            int signatures =
                    after.measurements().get(files.measurement()).life().approval() == null ? 1 : 2;
            assertThat(List.of(
                            PdfVerifier.verify(files.pdf(), trusted),
                            files.workbook().verify(trusted)))
                    .allMatch(found ->
                            found.problems().isEmpty() && found.signatures().size() == signatures);
        });
        assertThat(after.archive().check()).isEmpty();
        return numbers.size();
    }
}
