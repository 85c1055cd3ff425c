export const ORDERS = `<?xml version="1.0" encoding="UTF-8"?>
<export xmlns="urn:example:orders">
  <header><created>2024-05-01</created></header>
  <orders>
    <order id="007">
      <customer>Müller &amp; Söhne</customer>
      <phone>415 555 0132</phone>
      <total currency="EUR">120.50</total>
    </order>
    <order id="008">
      <customer><![CDATA[<Northwind>]]></customer>
      <phone>415 555 0177</phone>
      <phone>415 555 0178</phone>
      <total currency="USD">75.00</total>
    </order>
    <!-- This one has no phone. -->
    <order id="009">
      <customer>Café Lumière</customer>
      <total currency="CHF">8.40</total>
    </order>
  </orders>
</export>
`;

export const BROKEN = ORDERS.replace('&amp;', '&');
