<EML xmlns="urn:oasis:names:tc:evs:schema:eml" xmlns:kr="http://www.kiesraad.nl/extensions" xmlns:xal="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0" xmlns:xnl="urn:oasis:names:tc:ciq:xsdschema:xNL:2.0" Id="110a" SchemaVersion="5">
<!-- Made up: no such places, parties or people. -->
<TransactionId>1</TransactionId><ManagingAuthority><AuthorityIdentifier Id="CSB">Kustland</AuthorityIdentifier><AuthorityAddress/></ManagingAuthority>
<kr:Schema Version="1.3"/><kr:CreationDateTime>2027-01-16T10:00:00</kr:CreationDateTime>
<ElectionEvent><EventIdentifier/><Election><ElectionIdentifier Id="PS2027_Kustland"><ElectionName>Provinciale Staten Kustland 2027</ElectionName><ElectionCategory>PS</ElectionCategory><kr:ElectionSubcategory>PS2</kr:ElectionSubcategory><kr:ElectionDomain>Kustland</kr:ElectionDomain><kr:ElectionDate>2027-03-17</kr:ElectionDate><kr:NominationDate>2027-02-01</kr:NominationDate></ElectionIdentifier><Contest><ContestIdentifier Id="alle"/><VotingMethod>SPV</VotingMethod><MaxVotes/></Contest>
<kr:NumberOfSeats>39</kr:NumberOfSeats><kr:PreferenceThreshold>25</kr:PreferenceThreshold><kr:ElectionTree>
<kr:Region RegionNumber="13" RegionCategory="PROVINCIE"><kr:RegionName>Kustland</kr:RegionName></kr:Region>
<kr:Region RegionNumber="1" RegionCategory="KIESKRING" RomanNumerals="true" SuperiorRegionNumber="13" SuperiorRegionCategory="PROVINCIE"><kr:RegionName>Havenstede</kr:RegionName></kr:Region>
<kr:Region RegionNumber="9999" RegionCategory="GEMEENTE" SuperiorRegionNumber="1" SuperiorRegionCategory="KIESKRING"><kr:RegionName>Duinwijk</kr:RegionName></kr:Region>
<kr:Region RegionNumber="9998" RegionCategory="GEMEENTE" SuperiorRegionNumber="1" SuperiorRegionCategory="KIESKRING"><kr:RegionName>Havenstede</kr:RegionName></kr:Region>
<kr:Region RegionNumber="9997" RegionCategory="GEMEENTE" SuperiorRegionNumber="1" SuperiorRegionCategory="KIESKRING"><kr:RegionName>Meerdorp</kr:RegionName></kr:Region>
<kr:Region RegionNumber="2" RegionCategory="KIESKRING" RomanNumerals="true" SuperiorRegionNumber="13" SuperiorRegionCategory="PROVINCIE"><kr:RegionName>Zilverzand</kr:RegionName></kr:Region>
<kr:Region RegionNumber="9996" RegionCategory="GEMEENTE" SuperiorRegionNumber="2" SuperiorRegionCategory="KIESKRING"><kr:RegionName>Veenhoek</kr:RegionName></kr:Region>
<kr:Region RegionNumber="9995" RegionCategory="GEMEENTE" SuperiorRegionNumber="2" SuperiorRegionCategory="KIESKRING"><kr:RegionName>Zilverzand</kr:RegionName></kr:Region>
</kr:ElectionTree><kr:RegisteredParties/></Election></ElectionEvent>
</EML>
