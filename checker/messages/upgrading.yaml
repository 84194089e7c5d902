kind:
  id: >-
    Jenis elemen "{name}" milik Anda ({place}) kini juga ada dalam aturan bawaan. Tabel Anda tetap diperiksa dengan aturan Anda
    saja. Jenis bawaan diberi nama "{other}".
  en: >-
    The shipped rules now have a kind with the name of your "{name}" ({place}). Your table is still checked by your rules alone.
    The shipped kind is called "{other}".
check:
  id: >-
    Pemeriksaan "{name}" milik Anda ({place}) kini juga ada dalam aturan bawaan. Keduanya dijalankan, dan pemeriksaan bawaan
    dicatat sebagai "{other}".
  en: >-
    The shipped rules now have a check with the id of your "{name}" ({place}). Both are made, and the shipped one is logged as
    "{other}".
value:
  id: >-
    Nama nilai "{name}" milik Anda ({place}) kini juga dipakai oleh aturan bawaan. Nilai Anda ditampilkan sebagai "{other}", dan
    hanya dipakai oleh aturan Anda. Untuk mengubah nilai bawaan, pindahkan entri ini ke bawah "replace".
  en: >-
    The shipped rules now use the name of your value "{name}" ({place}). Yours is shown as "{other}", and only your own rules
    use it. To change the shipped value, move your entry under "replace".
input:
  id: >-
    Nama masukan "{name}" milik Anda ({place}) kini juga dipakai oleh aturan bawaan. Kolomnya dibaca sebagai "{other}", dan hanya
    dipakai oleh aturan Anda. Bila audit menanyakan "{name}", ganti nama masukan Anda dalam paket dan tabel Anda.
  en: >-
    The shipped rules now use the name of your input "{name}" ({place}). Its column is read as "{other}", and only your own rules
    use it. If the audit asks for "{name}", give your input another name in your pack and in your tables.
part:
  id: >-
    Jenis elemen Anda menyertakan "{name}" dengan awalan ({place}). Seperti pada rilis pertama, yang diperoleh hanya gayanya, tanpa
    pemeriksaan dinding. Agar diperiksa, hapus "as". Agar pesan ini hilang, sertakan "{other}" sebagai gantinya.
  en: >-
    Your kind includes "{name}" under a prefix ({place}). As in the first release, it gets only the forces, and none of the wall's
    checks. To have those, remove "as". To end this notice, include "{other}" instead.
own_default:
  id: '{name} = {formula} ({title})'
  en: '{name} = {formula} ({title})'
gap_title:
  id: Aturan untuk jenis elemen ini
  en: Rules for this kind of element
gap:
  id: paket {label} tidak memuat aturan untuk jenis ini; gunakan edisi bawaan, atau paket yang memperluasnya dengan "extends"
  en: the pack {label} has no rules for this kind; use the shipped edition, or a pack that "extends" it
