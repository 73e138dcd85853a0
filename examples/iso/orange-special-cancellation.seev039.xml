<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:seev.039.001.13">
  <CorpActnCxlAdvc>
    <CxlAdvcGnlInf>
      <CxlRsnCd>WITH</CxlRsnCd>
      <PrcgSts>
        <EvtCmpltnsSts>COMP</EvtCmpltnsSts>
        <EvtConfSts>CONF</EvtConfSts>
      </PrcgSts>
    </CxlAdvcGnlInf>
    <CorpActnGnlInf>
      <CorpActnEvtId>ORA2021SPEC</CorpActnEvtId>
      <EvtTp><Cd>DVCA</Cd></EvtTp>
      <MndtryVlntryEvtTp><Cd>MAND</Cd></MndtryVlntryEvtTp>
      <FinInstrmId>
        <ISIN>FR0000133308</ISIN>
        <Desc>ORANGE SA</Desc>
      </FinInstrmId>
    </CorpActnGnlInf>
    <AcctsDtls><ForAllAccts><IdCd>GENR</IdCd></ForAllAccts></AcctsDtls>
  </CorpActnCxlAdvc>
</Document>
