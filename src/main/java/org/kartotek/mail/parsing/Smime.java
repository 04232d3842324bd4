package org.kartotek.mail.parsing;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1OctetStringParser;
import org.bouncycastle.asn1.ASN1SequenceParser;
import org.bouncycastle.asn1.ASN1StreamParser;
import org.bouncycastle.asn1.BERTags;
import org.bouncycastle.asn1.cms.CMSObjectIdentifiers;
import org.bouncycastle.asn1.cms.ContentInfoParser;
import org.bouncycastle.asn1.cms.SignedDataParser;

/** Takes the mail out of a signed S/MIME file. It does not check the signature. */
final class Smime {
    private Smime() {}

    /** Is empty, with a warning, if the file is encrypted or damaged. */
    static Optional<Path> open(Path file, MailContent content) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            ContentInfoParser outer = new ContentInfoParser(
                    (ASN1SequenceParser) new ASN1StreamParser(in, Math.toIntExact(Files.size(file))).readObject());
            ASN1ObjectIdentifier kind = outer.getContentType();
            if (!kind.equals(CMSObjectIdentifiers.signedData)) {
                boolean isEncrypted = kind.equals(CMSObjectIdentifiers.envelopedData)
                        || kind.equals(CMSObjectIdentifiers.authEnvelopedData);
                content.warn(isEncrypted ? MailWarning.ENCRYPTED : MailWarning.NOT_UNPACKED);
                return Optional.empty();
            }
            SignedDataParser signed = SignedDataParser.getInstance(outer.getContent(BERTags.SEQUENCE));
            // The stream must pass the names of the hash functions to reach the content.
            signed.getDigestAlgorithms().toASN1Primitive();
            ASN1OctetStringParser inner =
                    (ASN1OctetStringParser) signed.getEncapContentInfo().getContent(BERTags.OCTET_STRING);
            Path mail = content.newFile();
            Files.copy(inner.getOctetStream(), mail);
            content.warn(MailWarning.SIGNED);
            return Optional.of(mail);
        } catch (IOException | RuntimeException damaged) {
            content.warn(MailWarning.NOT_UNPACKED);
            return Optional.empty();
        }
    }
}
