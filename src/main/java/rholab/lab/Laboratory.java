package rholab.lab;

/**
 * The laboratory as its protocols name it.
 *
 * @param accreditation empty if there is none
 */
public record Laboratory(String name, String address, String accreditation, boolean demonstration) {
    public Laboratory {
        name = Texts.required(name, "laboratory");
        address = Texts.required(address, "address");
        accreditation = Texts.line(accreditation, "accreditation");
    }
}
