"""Small drawings whose pages are known by their colour. Each has a black square in its top left corner."""

import time

from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtTest import QTest


def pdf(*colours, trailer=""):
    kids = " ".join(f"{3 + 2 * at} 0 R" for at in range(len(colours)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Kids[{kids}]/Count {len(colours)}>>"]
    for colour in colours:
        ink = "{} {} {} rg 0 0 400 300 re f 0 g 0 200 100 100 re f".format(*QColor(colour).getRgbF())
        ink += " 199.9 0 0.2 300 re f"  # A hairline, which only a new rendering shows black.
        objects.append(f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 400 300]/Contents {len(objects) + 2} 0 R>>")
        objects.append(f"<</Length {len(ink)}>>\nstream\n{ink}\nendstream")
    text, table = "%PDF-1.4\n", ""
    for number, body in enumerate(objects, 1):
        table += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{body}\nendobj\n"
    size = len(objects) + 1
    end = f"trailer\n<</Size {size}/Root 1 0 R{trailer}>>\nstartxref\n{len(text)}\n%%EOF"
    return f"{text}xref\n0 {size}\n0000000000 65535 f \n{table}{end}".encode()


def svg(more="", before=""):
    shapes = f'<rect width="400" height="300" fill="red"/><rect width="100" height="100"/>{more}'
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f'{before}<svg {spaces} width="400" height="300">{shapes}</svg>'.encode()


def picture(colour="red"):
    image = QImage(400, 300, QImage.Format.Format_RGB32)
    image.fill(QColor(colour))
    with QPainter(image) as painter:
        painter.fillRect(0, 0, 100, 100, QColor("black"))
    return image


def seen(view, across=0.6, down=0.6):
    """The colour at a place in the widget, once it has finished drawing."""
    view.grab()
    while view.is_busy:
        QTest.qWait(5)
        time.sleep(0.002)
    image = view.grab().toImage()
    return image.pixelColor(int(image.width() * across), int(image.height() * down)).name()
